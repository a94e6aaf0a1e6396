import {buildDemo, DEMO_BUILD} from './demo.ts';
import {pack} from './pack.ts';
import {serve} from './serve.ts';

console.log('Building the demo…');
await buildDemo(pack());

const port = Number(process.env.PORT ?? 3000);
const {origin} = await serve(DEMO_BUILD, {port}).catch((error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') throw error;
  console.log(`Port ${port} is in use, so another one is taken.`);
  return serve(DEMO_BUILD);
});
console.log(`The demo is at ${origin}/ (Ctrl+C stops it).`);
