typedef int size;
int a;

int main() {
    size* p;
    a* p;
    {
        int size; /* hides the type */
        size* a;
    }
    size* q;
    return (size)a + 1;
}
