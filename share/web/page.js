// Starts the page.

function startTheme() {
    const root = document.documentElement;
    const preference = matchMedia('(prefers-color-scheme: dark)');
    const follow = () => root.classList.toggle('dark', preference.matches);
    preference.onchange = follow;
    follow();
    byId('theme').onclick = () => root.classList.toggle('dark');
}

/** Marks in the list of contents the section that is being read. */
function startContents() {
    const observer = new IntersectionObserver(entries => {
        for (const {target, isIntersecting} of entries)
            document.querySelector(`nav a[href="#${target.id}"]`)?.classList.toggle('current', isIntersecting);
    }, {rootMargin: '-15% 0px -84% 0px'});
    for (const section of document.querySelectorAll('section')) observer.observe(section);
}

/** A picture shrinks to fit while its labels can still be read, and past that it scrolls. */
function limitShrinking() {
    for (const picture of document.querySelectorAll('svg'))
        picture.style.setProperty('--least-width', `${0.6 * picture.width.baseVal.value}px`);
}

/** Paper does not scroll, so a wide grid is printed smaller. */
function fitGridsToPaper() {
    const paperWidth = 820;  // in pixels of the screen's larger type
    for (const table of document.querySelectorAll('table'))
        table.style.setProperty('--print-scale', String(Math.min(1, paperWidth / table.scrollWidth)));
}

/** @param {Simulator} simulator */
function startPage(simulator) {
    startTheme();
    startContents();
    limitShrinking();
    new Stepper(simulator);
    for (const figure of document.querySelectorAll('figure'))
        if (figure.dataset.graph) startBrowser(figure);
    startSheets();
    addEventListener('beforeprint', fitGridsToPaper);
}
