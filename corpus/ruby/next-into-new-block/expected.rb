jobs.each do |job|
  3.times do
  load(job)
  check(job)
<<<<<<< left -- pleach: right added `next`, left put it in another loop or block
=======
  next if job.done?
>>>>>>> right
  store(job)
  end
end
