import {shared} from '../core/setups.ts';
import {combine, listen, type Teardown} from '../core/teardown.ts';

const OUR_BUTTON = ':is(.bridge-holder,.bridge-gutter,.bridge-ui) button:not(dialog *)';

/**
 * A clicked button keeps the focus, so the Space that was meant to read on would press it again and
 * undo a mark. A button that was reached by the keyboard is left alone.
 */
export const letSpaceReadOn: () => Teardown = shared(() => {
  let clicked: HTMLElement | null = null;
  const note = ({target}: Event): void => {
    clicked = (target as Element).closest?.(OUR_BUTTON);
  };
  const onKeyDown = ({key, target}: KeyboardEvent): void => {
    if (key === ' ' && target === clicked) clicked?.blur();
    if (key === 'Tab' || key === 'Enter' || key.startsWith('Arrow')) clicked = null;
  };
  return combine(
    listen(window, 'pointerdown', note, true),
    listen(
      window,
      'focusout',
      ({target}) => target === clicked && document.hasFocus() && (clicked = null),
      true,
    ),
    listen(window, 'keydown', onKeyDown, true),
  );
});
