pub fn limit() -> u8 {
<<<<<<< left -- pleach: both sides added `limit`, differently: left has `…1…`, right `…2…`
    1
=======
    2
>>>>>>> right
}

pub fn a() {}

pub fn b() {}

pub fn c() {}
