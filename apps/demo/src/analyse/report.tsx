import type { ReportSection } from 'paretian/html';
import type { ComponentChildren } from 'preact';

/** A link within a report would replace the settings in the address, so it only scrolls. */
function followWithin(event: MouseEvent) {
  const link = event.target instanceof Element && event.target.closest('a[href^="#"]');
  if (!link) return;
  event.preventDefault();
  document.getElementById(link.getAttribute('href')?.slice(1) ?? '')?.scrollIntoView();
}

interface SectionProps extends ReportSection {
  /** Whether it is the answer, with which the results open. */
  isLead?: boolean;
  /** The chart that stands beside it. */
  children?: ComponentChildren;
}

export function Section({ id, heading, html, isLead, children }: SectionProps) {
  const classes = ['card report', isLead && 'lead', children && 'charted'].filter(Boolean);
  return (
    <section class={classes.join(' ')} id={id} aria-labelledby={`${id}-heading`}>
      <div>
        <h2 id={`${id}-heading`}>{heading}</h2>
        {/* The report escapes every name and message. */}
        <div class="body" onClick={followWithin} dangerouslySetInnerHTML={{ __html: html }} />
      </div>
      {children}
    </section>
  );
}

/** The sections of a whole HTML report, its answer first. */
export function sectionsOf(page: string) {
  const parsed = new DOMParser().parseFromString(page, 'text/html');
  return [...parsed.querySelectorAll('main section')].map((section) => {
    const heading = section.querySelector('h2');
    const chart = section.querySelector('.charted > figure');
    const body = heading?.parentElement ?? section;
    heading?.remove();
    return {
      id: section.id,
      heading: heading?.textContent ?? '',
      html: body.innerHTML,
      chart: chart?.innerHTML,
    };
  });
}

export type Sections = ReturnType<typeof sectionsOf>;

/** The sections of a report with their own charts, in the layout and the colours of this page. */
export function Report({ sections }: { sections: Sections }) {
  return (
    <>
      {sections.map(({ chart, ...section }, i) => (
        <Section key={section.id} {...section} isLead={i === 0}>
          {chart && <figure dangerouslySetInnerHTML={{ __html: chart }} />}
        </Section>
      ))}
    </>
  );
}
