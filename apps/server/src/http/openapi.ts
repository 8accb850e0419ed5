import { OpenApiGeneratorV31, OpenAPIRegistry } from '@asteasolutions/zod-to-openapi';
import { z } from 'zod';
import type { Endpoint } from './endpoint.ts';

const refusal = z
  .object({ error: z.string().describe('The cause, fit to show') })
  .meta({ id: 'Refusal' });

function json(schema: z.ZodType): { content: Record<string, { schema: z.ZodType }> } {
  return { content: { 'application/json': { schema } } };
}

/** The OpenAPI document of some endpoints. */
export function describeApi(endpoints: readonly Endpoint[], version: string): object {
  const registry = new OpenAPIRegistry();
  registry.registerComponent('securitySchemes', 'token', { type: 'http', scheme: 'bearer' });
  for (const { method, path, summary, access, params, query, body, result, status } of endpoints) {
    const isStaff = access === 'moderator' || access === 'admin';
    registry.registerPath({
      method,
      path,
      summary,
      ...(isStaff && { description: `It needs the role ${access}.` }),
      security: access === 'anyone' ? [{}, { token: [] }] : [{ token: [] }],
      request: {
        params: params as z.ZodObject | undefined,
        query: query as z.ZodObject | undefined,
        body: body && { required: true, ...json(body) },
      },
      responses: {
        [result ? (status ?? 200) : 204]: { description: 'Done', ...(result && json(result)) },
        '4XX': { description: 'Refused', ...json(refusal) },
      },
    });
  }
  return new OpenApiGeneratorV31(registry.definitions).generateDocument({
    openapi: '3.1.0',
    info: { title: 'Tickwork level sharing', version },
    servers: [{ url: '/api' }],
  });
}
