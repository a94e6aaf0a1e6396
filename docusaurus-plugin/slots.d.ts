// What `docusaurus swizzle --wrap --typescript` imports.
declare module '@theme/CaptainsBridge/*' {
  export default function Slot(
    props: import('captains-bridge').SlotProps,
  ): import('react').ReactNode;
}
