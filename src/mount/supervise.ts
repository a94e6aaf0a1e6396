// Loaded on every doc page, in classic mode too, so it imports no store and no Svelte.
import type {Part} from '../options/types.ts';
import {combine, whenLoaded, type Teardown} from '../teardown.ts';

const CLASSIC_BUTTON = '[data-action=classic]';

export interface LoadedReader {
  mount: (onError: (error: unknown) => void) => Teardown;
  /** Saves the choice of the reader over the classic layout. */
  enable: () => void;
}

export const ENABLE_CSS: string =
  '.bridge-enable{position:fixed;inset-inline-end:20px;bottom:20px;z-index:90;width:48px;height:48px;' +
  'padding:0;border:1px solid #243250;border-radius:50%;font:20px/1 monospace;cursor:pointer;' +
  'color:var(--bridge-accent,#22d3ee);background:var(--bridge-background,#0b1220);box-shadow:0 4px 16px #0005}' +
  '@media print{.bridge-enable{display:none}}';

/** Calls back when the layout on `<html>` changes. */
export function watchMode(callback: () => void): Teardown {
  const observer = new MutationObserver(callback);
  observer.observe(document.documentElement, {attributeFilter: ['data-bridge-mode']});
  return () => observer.disconnect();
}

export const isBridgeMode = (): boolean => document.documentElement.dataset.bridgeMode === 'bridge';

export const isPartOn = (part: Part): boolean =>
  !document.documentElement.dataset.bridgeOff?.includes(part);

let broken = false;

/** Gives the site's own layout back for the rest of the visit, without saving that as a choice. */
export function giveUp(error: unknown): void {
  console.error('captains-bridge: the reader is off on this page.', error);
  broken = true;
  document.documentElement.dataset.bridgeMode = 'classic';
}

/** Shows the reader or the floating button, whichever the layout on `<html>` calls for. */
export function supervise(
  load: () => Promise<LoadedReader>,
  enableLabel: string,
  buttonParent: Element,
): Teardown {
  const button = Object.assign(document.createElement('button'), {
    className: 'bridge-enable',
    textContent: '⚓',
    title: enableLabel,
    ariaLabel: enableLabel,
    onclick: () => load().then(({enable}) => enable(), giveUp),
  });
  button.dataset.bridge = 'enable';
  let clear = combine();

  const sync = (): void => {
    // The control that switches is about to go, so focus moves to the one that switches back.
    const handOver = document.activeElement?.matches(`.bridge-enable,${CLASSIC_BUTTON}`);
    clear();
    if (isBridgeMode()) {
      const start = ({mount}: LoadedReader): Teardown => {
        const unmount = mount(giveUp);
        if (handOver)
          document.querySelector<HTMLElement>(CLASSIC_BUTTON)?.focus({preventScroll: true});
        return unmount;
      };
      clear = whenLoaded(load(), start, giveUp);
    } else if (!broken && isPartOn('classic')) {
      buttonParent.append(button);
      if (handOver) button.focus();
      clear = () => button.remove();
    }
  };

  sync();
  return combine(() => clear(), watchMode(sync));
}
