def texts
  pair(<<~ONE, <<~TWO, 1)
    end of it
  ONE
    def
  TWO
  done
end
