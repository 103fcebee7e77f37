class Codes
  SEQ = Sequence.new
  OPEN = SEQ.next
  SAVE = SEQ.next
end
