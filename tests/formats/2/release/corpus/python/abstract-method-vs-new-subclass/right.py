class Shape(ABC):
    @abstractmethod
    def area(self): ...


class Dot(Shape):
    def area(self):
        return 0
