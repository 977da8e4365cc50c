//! Truth values, lists, printing and help.

use super::table;
use crate::calculator::help;

table! {
    "true" "What a comparison gives if it holds." => |_| true;
    "false" "What it gives otherwise, also where balls cannot tell." => |_| false;
    "length(v)" "The number of items of a list. v[i] is one of them." => |c| c.list(0)?.len();
    "latex(a)" "A value in LaTeX." => |c| c.value(0)?.expr().latex();
    "html(a)" "A value in HTML." => |c| c.value(0)?.expr().html();
    "help(name?)" "The list of names, or help on a topic or a function. `?` marks what may be left out."
        => |c| if c.has(0) { help::on(c.name(0)?, c.scope)? } else { help::overview() };
}
