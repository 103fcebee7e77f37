pub struct Id(u8);

impl Default for Id {
    fn default() -> Self {
<<<<<<< left -- pleach: both sides added `impl Default for Id {…`, differently: left has `…Id(0)…`, right `…Id(1)…`
        Id(0)
=======
        Id(1)
>>>>>>> right
    }
}

pub fn a() {}

pub fn b() {}
