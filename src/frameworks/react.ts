/** What the components of `aqua-elements/react` are made with. */
import {
  type ComponentType,
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';

type Props = Record<string, unknown>;
type Host = HTMLElement & Props;

export interface Description {
  tag: string;
  displayName: string;
  /** In the order in which to set them, each with the attribute that can stand for it in markup. */
  properties: Record<string, string | null>;
  /** Event types, by the name of their prop. */
  events: Record<string, string>;
}

// React 18 warns of a layout effect on the server.
const useCommit = typeof document === 'object' ? useLayoutEffect : useEffect;

const presenceOnly = new Set(['hidden', 'inert', 'autoFocus']);

/** Before React hydrates, these may have taken a `slot` in their window, or a state that the desktop remembers. */
const settlesItself = /-(window|toolbar|drawer|sheet|alert|file-dialog)$/;

/** The attributes that give an element its first state, on a server too. */
function firstAttributes({ properties }: Description, props: Props): Props {
  const attributes: Props = {};
  for (const [name, attribute] of Object.entries(properties)) {
    const value = props[name];
    if (attribute && value != null && value !== false) attributes[attribute] = value;
  }
  return attributes;
}

/** The props that React itself should handle. React 18 would write `className` and `hidden="false"` as they stand. */
function ordinaryProps({ properties, events }: Description, props: Props): Props {
  return Object.fromEntries(
    Object.entries(props)
      .filter(([name, value]) => !(name in properties || name in events || (presenceOnly.has(name) && !value)))
      .map(([name, value]) => [name === 'className' ? 'class' : name, value]),
  );
}

export function wrap(description: Description): ComponentType<Props> {
  const { tag, displayName, properties, events } = description;

  const Component = forwardRef<Host | null, Props>((props, ref) => {
    const host = useRef<Host>(null);
    const committed = useRef<Props>({});
    const [defaults] = useState<Props>({});
    // Later changes go to the properties, so React never fights the element over an attribute such as `open`.
    const [attributes] = useState(() => firstAttributes(description, props));

    useImperativeHandle(ref, () => host.current as Host, []);

    useCommit(() => {
      const controller = new AbortController();
      for (const [name, type] of Object.entries(events)) {
        const listener = (event: Event): void => (committed.current[name] as EventListener | undefined)?.(event);
        host.current?.addEventListener(type, listener, { signal: controller.signal });
      }
      return () => controller.abort();
    }, []);

    useCommit(() => {
      const element = host.current as Host;
      const previous = committed.current;
      committed.current = props;
      for (const [name, attribute] of Object.entries(properties)) {
        if (Object.is(props[name], previous[name])) continue;
        if (!attribute && !(name in defaults)) defaults[name] = element[name];
        element[name] = props[name] === undefined ? defaults[name] : props[name];
      }
    });

    return createElement(tag, {
      suppressHydrationWarning: settlesItself.test(tag),
      ...attributes,
      ...ordinaryProps(description, props),
      ref: host,
    });
  });
  Component.displayName = displayName;
  return Component as ComponentType<Props>;
}
