def texts
  pair(<<~ONE, <<~TWO, 2)
    end of it
  ONE
    def
  TWO
  done
end
