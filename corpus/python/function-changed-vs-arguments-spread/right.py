def run(jobs):
    submit_all(jobs)
