import type { RequestListener } from 'node:http';
import { SITE_POLICY } from './content-policy.ts';
import { appPages, setPageHeaders } from './pages.ts';

/** The apps that have a folder of the site. The player is at its top. */
const FOLDERS = ['editor', 'debug'];

/** A sharing server's whole site: its API, and the apps that use it. */
export function createSite(api: RequestListener): RequestListener {
  const player = appPages('player');
  const apps = new Map(FOLDERS.map((name) => [name, appPages(name)]));
  return (request, response) => {
    setPageHeaders(response, SITE_POLICY);
    const [, folder = '', rest = ''] = /^\/(\w+)(.*)/.exec(request.url ?? '') ?? [];
    const app = apps.get(folder);
    if (folder === 'api') return api(request, response);
    if (!app) return player(request, response);
    // An app names its files from its own folder, so its address must end in a slash.
    if (rest === '') return response.writeHead(308, { Location: `${folder}/` }).end();
    request.url = rest;
    return app(request, response);
  };
}
