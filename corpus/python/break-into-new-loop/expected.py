def f(xs):
    for x in xs:
        for attempt in range(3):
            if x.bad:
                log(x)
<<<<<<< left -- pleach: right added `break`, left put it in another loop
=======
                break
>>>>>>> right
