import {showDashboard as show} from '../../mount/dashboard.ts';
import {loadCheckedSettings} from '../../mount/load-settings.ts';
import {whenLoaded, type Teardown} from '../../teardown.ts';
import './messages.ts';

export const showDashboard = (target: Element, navigate: (href: string) => void): Teardown =>
  whenLoaded(loadCheckedSettings(), () => show(target, navigate), console.error);
