import type { ReactNode } from 'react';

export function Forecast({ city, degrees }: { city: string; degrees: number }): ReactNode {
  return (
    <p className="forecast">
      {city}: {degrees} °C
    </p>
  );
}
