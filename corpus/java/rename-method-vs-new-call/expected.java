class Mailbox {
    private String bracketed(String address) {
        return "<" + address.strip() + ">";
    }

    String toLine(String address) {
        return "To: " + bracketed(address);
    }

    String subjectLine(String subject) {
        return "Subject: " + subject;
    }

    String copyLine(String address) {
<<<<<<< left -- pleach: `fmt` is now `bracketed`
=======
        return "Cc: " + fmt(address);
>>>>>>> right
    }
}
