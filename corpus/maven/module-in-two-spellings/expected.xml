<project><modules>
<module>a</module>
<<<<<<< left
<module>b</module>
=======
<module>./b/</module>
>>>>>>> right
</modules></project>
