// A manual leaves out a default only if it may hold a secret, so that it is the same whoever builds it.
import { markdown } from '@cmdstack/cmdln/docs';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function isShown(variable, value, option = 'with') {
  vi.stubEnv(variable, value);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const options = [{ names: [option], default: JSON.stringify(`a ${value}:8080`) }];
  return markdown({ name: 't', options }).includes('8080');
}

test.each([
  ['SHELL', '/bin/bash'],
  ['LANG', 'en_US.UTF-8'],
  ['NO_PROXY', '127.0.0.1'],
  ['NO_PROXY', '127.0.0.1', 'token-host'],
  ['HOME', '/home/someone', 'key'],
  ['GIT_AUTHOR_NAME', 'The Authors'],
  ['PWD', 'my-project-1'],
  ['SSH_AUTH_SOCK', '/run/agent.sock'],
  ['KEY_FILE', 'C:\\keys\\a.pem'],
  ['TOKEN_URL', 'https://git@example.com/token'],
  ['POSTGRES_PASSWORD', 'postgres'],
  ['API_KEY', 'test-12'],
  ['MAIN_CLASS', 'DefaultRequestHandler'],
  ['MAX_SIZE', '9007199254740991'],
])('$%s=%s stays', (...given) => {
  expect(isShown(...given)).toBe(true);
});

test.each([
  ['PGPASSWORD', 'hunter22'],
  ['DB_PASS', 'correcthorsebatt'],
  ['MYSQL_PWD', 'hunter22'],
  ['SECRET_KEY_BASE', 'a/b~c:d e'],
  ['npm_config__authToken', 'abc-12345'],
  ['ADMIN', 'hunter22', 'admin-password'],
  ['DATABASE_URL', 'postgres://me:pw@db/shop'],
  ['CONNECTION', 'Server=db;Password=a'],
  ['HOOK', 'https://example.com/hooks/x81kq0zp4mw7c2vb'],
  ['HUB', 'ghp_qWERtyUIopASdfGHjk'],
  ['ACCOUNT', '3f2b8c1e-9a4d-4e6f-b1c2-7d8e9f0a1b2c'],
])('$%s=%s is left out', (...given) => {
  expect(isShown(...given)).toBe(false);
});
