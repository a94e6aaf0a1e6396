import {Fragment} from 'react';
import Heading from '@theme/Heading';

export default function ApiReference({classes}) {
  return classes.map(({id, name, summary, members}) => (
    <section key={id}>
      <Heading as="h2" id={id}>
        {name}
      </Heading>
      <p>{summary}</p>
      {members.map((member) => (
        <Fragment key={member.id}>
          <Heading as="h3" id={member.id}>
            <code>{member.name}</code>
          </Heading>
          <p>{member.summary}</p>
        </Fragment>
      ))}
    </section>
  ));
}
