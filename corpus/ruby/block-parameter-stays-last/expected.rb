def each(first,
<<<<<<< left
         last, &block)
=======
         last, step)
>>>>>>> right
end
