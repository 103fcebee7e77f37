def run(jobs):
<<<<<<< left
    submit(*jobs)
=======
    submit_all(jobs)
>>>>>>> right
