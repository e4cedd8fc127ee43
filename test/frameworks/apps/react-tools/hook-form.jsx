import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { Aqua } from './elements.js';

const defaultValues = {
  name: 'Ada',
  age: 36,
  notes: 'None',
  city: 'Lima',
  agree: false,
  toppings: ['ham'],
  bold: false,
  side: 'back',
  paper: 'letter',
  align: 'right',
  fruit: 'Cherry',
  snack: 'Cherry',
  basket: ['Apple', 'Plum'],
  volume: 3,
  copies: 2,
  day: '2002-08-24',
  shortcut: 'Mod+J',
  colour: '#ff0000',
};

const options = ['Apple', 'Cherry', 'Plum'].map((fruit) => <Aqua.Option key={fruit}>{fruit}</Aqua.Option>);

function App() {
  const { register, handleSubmit, reset, watch, formState } = useForm({ defaultValues });
  const [sent, setSent] = useState(null);
  useEffect(() => void (document.body.dataset.ready = ''), []);
  const field = (name, rules) => ({
    label: name,
    ...register(name, { validate: () => window.refused !== name, ...rules }),
  });
  const { picture, ...values } = watch();
  const dirty = Object.keys(formState.dirtyFields).filter((name) => name !== 'picture');
  const shown = {
    values,
    picture: picture?.[0]?.name,
    dirty: dirty.sort(),
    errors: Object.keys(formState.errors),
    sent,
  };
  return (
    <form onSubmit={handleSubmit(({ name }) => setSent(name))}>
      <Aqua.TextField {...field('name')} />
      <Aqua.TextField type="number" {...field('age', { valueAsNumber: true })} />
      <Aqua.TextArea {...field('notes')} />
      <Aqua.ComboBox {...field('city')} />
      <Aqua.Checkbox {...field('agree')} />
      <Aqua.Checkbox value="ham" {...field('toppings')} />
      <Aqua.Checkbox value="egg" {...field('toppings')} />
      <Aqua.BevelButton behavior="toggle" {...field('bold')}>
        Bold
      </Aqua.BevelButton>
      <Aqua.Radio value="front" {...field('side')} />
      <Aqua.Radio value="back" {...field('side')} />
      <Aqua.RadioGroup {...field('paper')}>
        <Aqua.Radio value="a4">A4</Aqua.Radio>
        <Aqua.Radio value="letter">Letter</Aqua.Radio>
      </Aqua.RadioGroup>
      <Aqua.BevelGroup {...field('align')}>
        <Aqua.BevelButton value="left">Left</Aqua.BevelButton>
        <Aqua.BevelButton value="right">Right</Aqua.BevelButton>
      </Aqua.BevelGroup>
      <Aqua.PopupButton {...field('fruit')}>{options}</Aqua.PopupButton>
      <Aqua.List rows={3} size="regular" {...field('snack')}>
        {options}
      </Aqua.List>
      <Aqua.List rows={3} multiple {...field('basket')}>
        {options}
      </Aqua.List>
      <Aqua.Slider {...field('volume', { valueAsNumber: true })} />
      <Aqua.Stepper {...field('copies', { valueAsNumber: true })} />
      <Aqua.Clock {...field('day')} />
      <Aqua.ShortcutField {...field('shortcut')} />
      <Aqua.ColorWell {...field('colour')} />
      <Aqua.ImageWell {...field('picture')} />
      <Aqua.Button id="reset" onClick={() => reset()}>
        Revert
      </Aqua.Button>
      <Aqua.Button id="save" type="submit">
        Save
      </Aqua.Button>
      <output>{JSON.stringify(shown)}</output>
    </form>
  );
}

window.defaultValues = defaultValues;
createRoot(document.querySelector('#app')).render(<App />);
