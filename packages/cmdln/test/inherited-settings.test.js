// Settings may be an instance of a class, whose getters and methods are on its prototype.
import { command, resource, tool } from '@cmdstack/cmdln/tool';
import { expect, test } from 'vitest';
import { run, toolOf } from './keyed-tools.js';

class Drop {
  #done = 'dropped';
  options = { '--all': '', '--one': '' };
  get oneOf() {
    return [['all', 'one']];
  }
  get effect() {
    return 'destructive';
  }
  run() {
    console.log(this.#done);
  }
}

test("a command's rules and effect hold", async () => {
  const cli = toolOf({ drop: command(new Drop()) });
  expect((await run(cli, 'drop --all --one')).stderr).toContain('cannot be used with');
  expect((await run(cli, 'drop --all')).stdout).toBe('dropped\n');
  expect((await cli.describe()).commands.at(-1).effect).toBe('destructive');
});

test("so do a tool's settings, and its methods get the instance", async () => {
  class Top {
    #word = 'drop';
    get commands() {
      return { drop: command(new Drop()) };
    }
    get config() {
      return { drop: { all: true } };
    }
    get usageExitStatus() {
      return 2;
    }
    rewrite(words) {
      return words.map((word) => (word === 'rm' ? this.#word : word));
    }
  }
  const cli = tool(new Top());
  expect((await run(cli, 'rm')).stdout).toBe('dropped\n');
  expect((await run(cli, 'nope')).status).toBe(2);
  expect((await run(tool(new Drop()), '')).stderr).toContain('one of "--all", "--one"');
});

test("and a resource's", async () => {
  class Db {
    #log = [];
    get options() {
      return { '--url <url>': { required: true } };
    }
    open({ opts }) {
      this.#log.push(opts.url);
    }
    close() {
      console.log(...this.#log);
    }
  }
  const cli = toolOf({ go: command({ deps: { db: resource(new Db()) }, run() {} }) });
  expect((await run(cli, 'go --url u')).stdout).toBe('u\n');
  expect((await run(cli, 'go')).status).toBe(1);
});
