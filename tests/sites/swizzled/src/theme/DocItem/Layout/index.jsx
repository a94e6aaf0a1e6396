import Content from '@theme/DocItem/Content';
import Footer from '@theme/DocItem/Footer';
import Paginator from '@theme/DocItem/Paginator';
import Toc from '@theme/DocItem/TOC/Desktop';

// An ejected layout with none of the stock one's CSS module classes.
export default function Layout({children}) {
  return (
    <div className="row" data-own="layout">
      <div className="col col--9">
        <article>
          <Content>{children}</Content>
          <Footer />
        </article>
        <Paginator />
      </div>
      <div className="col col--3">
        <Toc />
      </div>
    </div>
  );
}
