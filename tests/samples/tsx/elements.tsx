'use client';

import React, { useState } from 'react';

export const List = <T,>({ items, ...rest }: Props<T>) => {
  const [open, setOpen] = useState<boolean>(false);
  if (items.length < 1) return <p>It's empty: see http://example.org {open && 'now'}</p>;
  return (
    <>
      <ui.Table<T>
        // Rows come last.
        aria-label="a \ b"
        xlink:href='#top'
        icon=<Dot />
        hidden
        {...rest}
      >
        {/* One row for each. */}
        {items.map((item) => <Row key={item.id} onClick={() => setOpen(!open)} />)}
        <b>bold</b> <i>(slanted)</i>{' '}
        &amp; `plain` text
      </ui.Table>
    </>
  );
};
