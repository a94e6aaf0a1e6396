// The entry of the sync code, which only a site that syncs downloads.
import {clientRemote} from '../../core/sync/client-remote.ts';
import {endpointRemote} from '../../core/sync/endpoint-remote.ts';
import type {SyncClient} from '../../core/sync/sync-client.ts';
import {shared} from '../../core/setups.ts';
import type {Teardown} from '../../core/teardown.ts';
import {keepInSync} from './keep-in-sync.ts';

export const syncWithClient = <Version>(client: SyncClient<Version>): Teardown =>
  keepInSync(clientRemote(client));

/** Every mount on a page asks for this, and they share one. */
export const syncWithEndpoint: (url: string) => Teardown = shared((url: string) =>
  keepInSync(endpointRemote(url)),
);
