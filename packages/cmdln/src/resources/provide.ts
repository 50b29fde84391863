import { locate } from '../core/origin.js';
import type { Call } from '../core/records.js';
import type { Provision } from '../run/hooks.js';
import { Opener } from './opener.js';
import { readResource } from './read-resource.js';
import type { NamedResources, ResourceRecord } from './resource-record.js';

/** Reads the options of all the resources that a command needs, and gives what opens and closes them. */
export async function provide(call: Call, named: NamedResources): Promise<Provision> {
  const { scope, record, word } = call;
  const { run } = scope;
  const opener = new Opener(scope);
  const options = new Map<ResourceRecord, object>();
  for (const resource of opener.needed(named)) {
    if (!run.host.fakes?.has(resource)) options.set(resource, await readResource(call, resource));
  }

  const deps = {};
  async function around(_context: object, next: () => Promise<number>): Promise<number> {
    let status: number | undefined;
    let failure: object | undefined;
    try {
      Object.assign(deps, await opener.open(named, (resource) => options.get(resource) as object));
      status = await next();
    } finally {
      const errors = (await opener.close()).map((error) => locate(error, scope, record, word));
      // An error in closing fails the run, and hides no earlier one.
      failure = status === 0 && !run.aborted ? errors.shift() : undefined;
      run.laterErrors.push(...errors);
    }
    if (failure) throw failure;
    return status;
  }
  return { fields: { deps }, ...(Object.keys(named).length > 0 && { around }) };
}
