import types from '@theme-original/NavbarItem/ComponentTypes';

const Status = ({mobile}) =>
  mobile ? (
    <li className="menu__link">All systems go</li>
  ) : (
    <span className="navbar__item">All systems go</span>
  );

export default {...types, 'custom-status': Status};
