class Codes
  SEQ = Sequence.new
  OPEN = SEQ.next
<<<<<<< left -- pleach: both sides added code here that acts on `SEQ`, so the order may matter
  CLOSE = SEQ.next
=======
  SAVE = SEQ.next
>>>>>>> right
end
