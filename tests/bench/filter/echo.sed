s/template/TEMPLATE/g
s/[ \t]+$//
s/</\&lt;/g
s/^#[a-z]+/<b>&<\/b>/
