"""Keeps one tropcert process open, and trades problems for exact, certified answers."""
import json
import subprocess
from fractions import Fraction


class TropCert:
    def __init__(self, program="tropcert"):
        command = [program, "certify", "-", "--json"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")

    def certify(self, problem):
        # A float goes as the decimal that Python prints, and a Fraction as a string such as "1/3".
        print(json.dumps(problem, default=str), file=self.process.stdin, flush=True)
        line = self.process.stdout.readline()
        if not line:
            raise RuntimeError("tropcert has ended")
        answer = json.loads(line)
        if answer.get("verdict") != "certified":
            raise ValueError(answer.get("error") or answer["verdict"])
        return answer

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.communicate()


if __name__ == "__main__":
    with TropCert() as tropcert:
        for third in [0.1, Fraction(1, 3), "far", 25]:
            try:
                answer = tropcert.certify({"problem": "location", "points": [[1], [4], [third]]})
                print(Fraction(answer["delta"]), [Fraction(value) for value in answer["x"]])
            except ValueError as error:
                print("no answer:", error)
