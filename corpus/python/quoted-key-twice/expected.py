D = {
<<<<<<< left -- pleach: both sides added `D.é`, differently: left has `"é": 7`, right `'\u00e9': 9`
    "é": 7,
=======
    '\u00e9': 9,
>>>>>>> right
    "a": 1,
    "b": 2,
}
