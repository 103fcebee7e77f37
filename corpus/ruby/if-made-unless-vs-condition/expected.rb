if ready
  start
end
<<<<<<< left
stop unless done
=======
stop if !done
>>>>>>> right
