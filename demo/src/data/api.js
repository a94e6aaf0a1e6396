// An imaginary client library, in the shape that a reference generator emits:
// 6 classes of 50 members each, and two more members with awkward ids.

const CLASSES = ['Project', 'Build', 'Artifact', 'Release', 'Channel', 'Account'];
const FIELDS = [
  'Label',
  'Note',
  'Link',
  'Hook',
  'Rule',
  'Alias',
  'Owner',
  'Watcher',
  'Variable',
  'Attachment',
];

const OPERATIONS = [
  ['add', (field, owner) => `Adds one ${field} to the ${owner} and returns its key.`],
  ['get', (field, owner) => `Returns the ${owner}'s ${field} with the given key, or null.`],
  ['has', (field, owner) => `Tells whether the ${owner} has any ${field} with the given key.`],
  ['update', (field, owner) => `Changes one ${field} of the ${owner}; an unknown key throws.`],
  ['remove', (field, owner) => `Removes one ${field} from the ${owner}, if it is there.`],
];

const AWKWARD = [
  {id: '__proto__', name: '__proto__', summary: 'The prototype that the account inherits from.'},
  {id: '2fa', name: '2fa', summary: 'True when the account signs in with a second factor.'},
];

function membersOf(name) {
  return FIELDS.flatMap((field) =>
    OPERATIONS.map(([verb, describe]) => ({
      id: `pkg.${name}.${verb}${field}`,
      name: `${name}.${verb}${field}()`,
      summary: describe(field.toLowerCase(), name.toLowerCase()),
    })),
  );
}

export const classes = CLASSES.map((name) => ({
  id: `pkg.${name}`,
  name: `pkg.${name}`,
  summary: `A handle to one ${name.toLowerCase()} and the records attached to it.`,
  members: [...membersOf(name), ...(name === 'Account' ? AWKWARD : [])],
}));
