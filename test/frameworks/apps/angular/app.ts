import { JsonPipe } from '@angular/common';
import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { provideClientHydration } from '@angular/platform-browser';
import 'aqua-elements';
import { AquaValueAccessor } from 'aqua-elements/angular';
import { columns, fruits, initial, morePlanets, otherFruits, planets, preset } from '../shared/settings';

@Component({
  selector: 'app-root',
  imports: [AquaValueAccessor, FormsModule, JsonPipe, ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.html',
})
export class App {
  readonly state = { ...initial, locked: false, changed: false, asking: false, answer: '', command: '' };
  readonly columns = columns;

  readonly terms = new FormControl(false);
  readonly age = new FormControl<number | null>(null);
  readonly basket = new FormControl(['Plum']);
  readonly picture = new FormControl<File | null>(
    new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'blank.svg', { type: 'image/svg+xml' }),
  );

  get options() {
    return this.state.changed ? otherFruits : fruits;
  }

  get planets() {
    return this.state.changed ? morePlanets : planets;
  }

  usePreset() {
    Object.assign(this.state, preset);
  }
}

export const providers = [provideClientHydration()];
