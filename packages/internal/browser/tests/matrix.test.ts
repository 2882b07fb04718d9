import { createBouncer, deny } from '@bouncer/core';
import { permissionMatrix } from '@bouncer/core/testing';
import { expect, it } from 'vitest';
import { openPage, visibleLines } from './chromium';

it("shows the grid, and a cell's tree after a click, with no network", async () => {
  const text = '</table><img src="x">&amp;';
  const bouncer = createBouncer({
    assertions: { isOwner: (user) => user.id === 1 || deny(text), [text]: () => true },
    activities: { edit: ({ user }) => ['AND', ['isOwner', user], [text]] },
  });
  const matrix = await permissionMatrix(bouncer, {
    users: { guest: undefined, owner: { id: 1 }, [text]: { id: 2 } },
    cases: { [text]: ['edit', {}] },
    expected: { [text]: ['owner'] },
  });
  const page = await openPage();
  await page.setContent(matrix.toHtml());
  const cells = page.getByRole('cell');
  expect(await page.locator('th').allTextContents()).toEqual([
    'Case',
    'guest',
    'owner',
    text,
    `${text} edit`,
  ]);
  expect(await cells.allInnerTexts()).toEqual(['✗ no', '✓ yes', '✗ no']);
  await cells.last().getByText('✗ no').click();
  expect(await visibleLines(cells.last())).toEqual([
    '✗ no',
    'AND ✗ denied',
    'isOwner ✗ denied',
    text,
    `${text} ○ skipped`,
  ]);
});
