// The project's own oxlint rules: who may import whom, and what would break determinism.
import { dirname, resolve } from 'node:path';

/**
 * @typedef {{ source?: { value?: unknown } | null, operator?: string }} Node
 * @typedef {{ filename: string, report(problem: { node: Node, message: string }): void }} Context
 */

/** A package imports only those before it. */
const ENGINE = 'core motion scene triggers level script sharing render audio browser debug'.split(
  ' ',
);
const KITS = ['dash', 'hexagon', 'marble', 'tiles'];
const REGISTRY = 'kits';

/**
 * The starter and the server are no packages, so the apps that need them reach them by their paths.
 * @type {Record<string, string>}
 */
const BY_PATH = {
  'apps/debug': 'apps/starter',
  'apps/editor': 'apps/starter',
  'apps/cli': 'apps/server',
};

/** What needs a page. Simulation code must run in Node and in a worker without any of it. */
const PAGE_PACKAGES = ['render', 'audio', 'browser', 'debug'];
const PAGE_LIBRARIES = /^(@pixi\/|howler$|tweakpane$|@tweakpane\/|preact|@preact\/)/;

/**
 * @param {string} path
 * @returns {string | undefined} such as `packages/core`
 */
function workspaceOf(path) {
  return path.replaceAll('\\', '/').match(/.*\/((?:packages|apps)\/[^/]+)\//)?.[1];
}

/**
 * @param {string} own
 * @returns {string[]}
 */
function packagesBelow(own) {
  if (own === REGISTRY) return [...ENGINE, ...KITS];
  return KITS.includes(own) ? ENGINE : ENGINE.slice(0, ENGINE.indexOf(own));
}

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
function importProblem(file, specifier) {
  const workspace = workspaceOf(file);
  if (!workspace) return undefined;
  const [folder, own] = workspace.split('/');
  const relative = specifier.startsWith('.');
  const path = relative ? resolve(dirname(file), specifier) : '';
  const reachable = [workspace, BY_PATH[workspace]];
  if (
    specifier.startsWith('@tickwork/') ||
    (relative && !reachable.includes(workspaceOf(path) ?? ''))
  ) {
    return 'Import another package by its published name, such as tickwork/scene.';
  }
  const [scope, target = 'core', entry] = specifier.split('/');
  const ours = scope === 'tickwork';
  if (folder === 'apps') {
    return ours && KITS.includes(target) ? 'An app finds kits through tickwork/kits.' : undefined;
  }
  if (ours && !packagesBelow(own).includes(target)) return `${own} may not import ${target}.`;

  const inView = /[\\/]src[\\/](view|editing)[\\/]/;
  if (PAGE_PACKAGES.includes(own) || own === REGISTRY || inView.test(file)) return undefined;
  const needsPage = ours
    ? PAGE_PACKAGES.includes(target) || entry === 'view' || entry === 'editing'
    : PAGE_LIBRARIES.test(specifier) || inView.test(path);
  if (needsPage) return `Simulation code runs without a page, so it may not import ${specifier}.`;
  const needsNode = specifier.startsWith('node:') && !/\.test\.ts$|[\\/]testing[\\/]/.test(file);
  return needsNode
    ? `Simulation code also runs in a page, where ${specifier} is absent.`
    : undefined;
}

const layers = {
  /** @param {Context} context */
  create(context) {
    /** @param {Node} node */
    const check = (node) => {
      const specifier = node.source?.value;
      const message = typeof specifier === 'string' && importProblem(context.filename, specifier);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

const noExponentOperator = {
  /** @param {Context} context */
  create(context) {
    /** @param {Node} node */
    const check = (node) => {
      if (!node.operator?.startsWith('**')) return;
      context.report({ node, message: 'Engines round ** differently. Use math.pow.' });
    };
    return { BinaryExpression: check, AssignmentExpression: check };
  },
};

export default {
  meta: { name: 'tickwork' },
  rules: { layers, 'no-exponent-operator': noExponentOperator },
};
