<<<<<<< left
if error
  report(error)
else
  finish(0)
=======
if error.nil?
  commit
  finish(0)
else
  report(error)
>>>>>>> right
end
