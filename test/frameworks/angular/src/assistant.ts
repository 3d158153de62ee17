import {
  ApplicationRef,
  Component,
  createComponent,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  Injectable,
  Injector,
  input,
  signal,
} from '@angular/core';
import 'outkit-elements/chat';
import type { Views } from 'outkit-elements/chat';

@Injectable()
export class Settings {
  readonly unit = signal('°C');
}

@Component({
  selector: 'app-forecast',
  styles: '.forecast { color: teal }',
  template: `
    <label class="forecast"><input type="checkbox" /> {{ props().city }}: {{ props().degrees }} {{ unit() }}</label>
  `,
})
export class Forecast {
  readonly props = input.required<{ city?: string; degrees?: number }>();
  protected readonly unit = inject(Settings).unit;
}

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  providers: [Settings],
  template: `
    <button (click)="unit.set('degrees')">Spell out</button>
    <outkit-chat api="/api/chat" [views]="views" />
  `,
})
export class Assistant {
  protected readonly unit = inject(Settings).unit;
  private readonly app = inject(ApplicationRef);
  private readonly injectors = { environmentInjector: this.app.injector, elementInjector: inject(Injector) };

  protected readonly views: Views = {
    forecast: (container, props) => {
      const forecast = createComponent(Forecast, this.injectors);
      forecast.setInput('props', props);
      container.append(forecast.location.nativeElement);
      this.app.attachView(forecast.hostView);
      return { update: (next) => forecast.setInput('props', next), destroy: () => forecast.destroy() };
    },
  };
}
