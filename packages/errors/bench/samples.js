import { readFileSync } from 'node:fs';

function systemError() {
  try {
    readFileSync(new URL('absent.txt', import.meta.url));
  } catch (error) {
    return error;
  }
}

export const samples = {
  'a plain error': () => new TypeError('Expected a name'),
  'a system error': systemError,
  'three causes, with data': () => {
    const cause = Object.assign(new RangeError('Bad page', { cause: systemError() }), {
      code: 'E_PAGE',
      request: { method: 'GET', path: '/items', pages: [1, 2, 3] },
    });
    return new Error('Cannot list the items', { cause });
  },
  'an aggregate of five': () => new AggregateError(Array.from({ length: 5 }, systemError), 'All'),
};
