import { createContext, useContext, useState, type ReactNode } from 'react';
import { Chat } from 'outkit-elements/react';

const Unit = createContext('°C');

function Forecast({ city, degrees }: { city?: string; degrees?: number }): ReactNode {
  const unit = useContext(Unit);
  return (
    <label className="forecast">
      <input type="checkbox" /> {city}: {degrees} {unit}
    </label>
  );
}

export function Assistant(): ReactNode {
  const [unit, setUnit] = useState('°C');
  return (
    <Unit.Provider value={unit}>
      <style>{'.forecast { color: teal }'}</style>
      <button onClick={() => setUnit('degrees')}>Spell out</button>
      <Chat api="/api/chat" components={{ forecast: Forecast }} />
    </Unit.Provider>
  );
}
