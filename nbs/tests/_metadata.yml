# The tests are pages of the site, and would crowd the manual out of its search.
search: false
