import { Ajv2020 } from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';
import { readSpec } from '../spec-dir';

const openapi = parse(readSpec('ofrep/openapi.yaml'));
const eventStreams = parse(readSpec('ofrep/event-streams.yaml'));

// As published, no flag with a value satisfies `evaluationSuccess`: its `oneOf` demands exactly one match, but
// `codeDefaultFlag` matches every object, and a whole number is a float too. These two lines make the branches
// exclusive, as their descriptions have them. A test shows the need.
const corrected = structuredClone(openapi);
corrected.components.schemas.codeDefaultFlag.not = { required: ['value'] };
corrected.components.schemas.floatFlag.properties.value.not = { type: 'integer' };

const ajv = addFormats(new Ajv2020({ strict: false, allErrors: true }));
ajv.addSchema(corrected, 'openapi.yaml').addSchema(openapi, 'published.yaml').addSchema(eventStreams, 'streams.yaml');

/** What is wrong with a value, by the schema at a path of a file. */
export function violations(path: string[], value: unknown, file = 'openapi.yaml'): string[] {
  const pointer = path.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/');
  const validate = ajv.getSchema(`${file}#/${pointer}`);
  if (!validate) return [`${file} has no ${path.join(' ')}`];
  return validate(value)
    ? []
    : (validate.errors ?? []).map(({ instancePath, message }) => `${instancePath} ${message}`);
}

function pathOf(request: Request): string {
  const { pathname } = new URL(request.url);
  const matches = (path: string) => new RegExp(`^${path.replace('{key}', '[^/]+')}$`).test(pathname);
  return Object.keys(openapi.paths).find(matches) ?? pathname;
}

async function bodyViolations(path: string[], message: Request | Response): Promise<string[]> {
  const mediaType = `${message.headers.get('content-type')}`;
  return violations([...path, 'content', mediaType, 'schema'], await message.clone().json());
}

/** What is wrong with a request's method, path, query, media type or body. */
export async function requestViolations(request: Request): Promise<string[]> {
  const query = [...new URL(request.url).searchParams].flatMap(([name, text]) => {
    const value = name === 'flagConfigLastModified' && /^\d+$/.test(text) ? Number(text) : text;
    return violations(['components', 'parameters', name, 'schema'], value);
  });
  const operation = ['paths', pathOf(request), request.method.toLowerCase()];
  return [...query, ...(await bodyViolations([...operation, 'requestBody'], request))];
}

/** What is wrong with a reply's status, media type or body. */
export async function replyViolations(request: Request, response: Response): Promise<string[]> {
  const path = pathOf(request);
  const described = openapi.paths[path]?.post.responses[response.status];
  if (!described) return [`${path} has no status ${response.status}`];
  if (!described.content) return (await response.clone().text()) ? [`a ${response.status} has no body`] : [];
  return bodyViolations(['paths', path, 'post', 'responses', `${response.status}`], response);
}

/** What is wrong with a server-sent event. */
export function eventViolations(event: { data: string }): string[] {
  const stream = ['components', 'pathItems', 'eventStreamConnection', 'get', 'responses', '200', 'content'];
  return [
    ...violations([...stream, 'text/event-stream', 'itemSchema'], event, 'streams.yaml'),
    ...violations(['components', 'schemas', 'sseEventData'], JSON.parse(event.data)),
  ];
}

/** The example that the specification gives for a reply. */
export function exampleReply(path: string, status: number): unknown {
  return openapi.paths[path].post.responses[status].content['application/json'].example;
}
