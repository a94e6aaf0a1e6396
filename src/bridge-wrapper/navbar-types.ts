import inner from '@captains-bridge/inner/NavbarItem/ComponentTypes';
import NavbarProgress from './NavbarProgress.tsx';

export default {'custom-bridgeProgress': NavbarProgress, ...inner};
