// `dashboard.js`: the script of the page that `attach` writes at `progressPath`.
import {showDashboard} from '../mount/dashboard.ts';
import {prepare} from '../mount/prepare.ts';

await prepare();
showDashboard(document.querySelector('#dashboard')!);
