import type { ReactNode } from 'react';
import 'outkit-elements/components/table';

export function Plans({ onAction }: { onAction: (action: string) => void }): ReactNode {
  return (
    <outkit-table
      columns={['Plan', 'Price']}
      rows={[
        ['Team', '$85'],
        ['Starter', '$19'],
      ]}
      onoutkit-interaction={(event) => onAction(event.detail.action)}
    />
  );
}
