def f():
<<<<<<< left -- pleach: right added `await a()`, left took its async function away
    a()
=======
    await a()
>>>>>>> right
